import { buildWithAstro } from "../../packages/remark/scripts/astro";
import { copyOfSite } from "../../packages/vitepress/scripts/copy-site";
import { mixedMarkdown } from "../inputs/markdown";
import { mediansOf } from "../measure";
import { ms, times, type Table } from "../table";

const PAGES = 100;
const ROUNDS = 3;

/** Times the parser, whichever it is, and our transformer, which stands between the two marks. */
const configWith = (plugins: string): string => `
  import { unified } from "@astrojs/markdown-remark";
  import remarkYume from "@yume-dsl/remark";
  let total = 0;
  let mark = 0;
  function timeParser() {
    this.use(function () {
      const { parser } = this;
      this.parser = (...given) => {
        const start = performance.now();
        const tree = parser(...given);
        total += performance.now() - start;
        return tree;
      };
    });
    return () => void (total += performance.now() - mark);
  }
  const setMark = () => () => void (mark = performance.now());
  process.on("exit", () => console.log("\\n" + total));
  export default {
    markdown: { processor: unified({ remarkPlugins: [setMark, ${plugins} timeParser] }) },
  };
`;

function pages(): Record<string, string> {
  const blocks = mixedMarkdown(PAGES * 10_000, { tags: true }).split("\n\n");
  const each = Math.ceil(blocks.length / PAGES);
  return Object.fromEntries(
    Array.from({ length: PAGES }, (_, page) => [
      `src/pages/${page}.md`,
      blocks.slice(page * each, (page + 1) * each).join("\n\n"),
    ]),
  );
}

/** Gives the time of parsing, and that of the whole build. */
async function build(plugins: string): Promise<number[]> {
  const example = new URL("../../packages/remark/example", import.meta.url);
  const site = copyOfSite(example, { ...pages(), "astro.config.js": configWith(plugins) });
  try {
    const start = performance.now();
    const { stdout } = await buildWithAstro(site);
    return [Number(stdout.trim().split("\n").at(-1)), performance.now() - start];
  } finally {
    site.remove();
  }
}

export default async function* (): AsyncIterable<Table> {
  const rounds: number[][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    rounds.push([...(await build("")), ...(await build("remarkYume,"))]);
  }
  const [parse, whole, ourParse, ourWhole] = mediansOf(rounds);
  yield {
    title: `An Astro build of ${PAGES} pages of 10 KB with tags`,
    head: ["Work", "Without the plugin", "With it", "Times as fast"],
    rows: [
      ["Parsing, and reshaping our nodes", ms(parse), ms(ourParse), times(parse / ourParse)],
      ["The whole build", ms(whole), ms(ourWhole), times(whole / ourWhole)],
    ],
  };
}
