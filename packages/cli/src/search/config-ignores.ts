import { dirname, resolve } from "node:path";
import type { Configs } from "../config/load";
import { ignoring } from "./glob";

type Test = (path: string) => boolean;

/** The `ignores` of the configs that a search passes on its way down from one folder. */
export class ConfigIgnores {
  private readonly tests = new Map<string, Promise<Test>>();
  private readonly chains = new Map<string, string[]>();
  private readonly base: string;

  constructor(
    base: string,
    private readonly configs: Configs,
  ) {
    this.base = resolve(base);
  }

  /** The outer configs are asked first, so that none is run in a folder which they ignore. */
  async ignores(path: string): Promise<boolean> {
    for (const config of this.chainOf(dirname(resolve(path)))) {
      if (!this.tests.has(config)) this.tests.set(config, this.testOf(config));
      if ((await this.tests.get(config)!)(path)) return true;
    }
    return false;
  }

  private chainOf(folder: string): string[] {
    if (!this.chains.has(folder)) {
      const outer = folder.length > this.base.length ? this.chainOf(dirname(folder)) : [];
      const own = this.configs.locate(folder);
      this.chains.set(folder, own === undefined || outer.includes(own) ? outer : [...outer, own]);
    }
    return this.chains.get(folder)!;
  }

  private testOf(config: string): Promise<Test> {
    return this.configs.load(config).then(
      ({ ignores }) => ignoring(ignores, dirname(config)),
      // A wrong config is reported for the files that it governs.
      () => () => false,
    );
  }
}
