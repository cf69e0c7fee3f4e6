import { relative } from "node:path";
import { DEFAULT_MAX_SIZE, includeReader, readDocument } from "@yume-dsl/cli/internal";
import type { ResolvedConfig } from "@yume-dsl/language-service";
import type { Position } from "@yume-dsl/markdown-next";
import { treeOf, visit } from "@yume-dsl/markdown-next/internal";
import {
  prepareDocument,
  rendererOf,
  resolveDocumentOptions,
  rewriteRelativeUrls,
} from "@yume-dsl/render/internal";
import { Images } from "./images";
import { moduleOf } from "./module";

const READING = { maxSize: DEFAULT_MAX_SIZE };

/** What a document is compiled with. */
export interface Project {
  config: ResolvedConfig;
  /** Holds all the files that a document may read. */
  folder: string;
  /** Is told each file that the result depends on, whether or not that exists. */
  dependOn(path: string): void;
}

/** Turns a Markdown file into a JavaScript module. */
export async function compile(
  file: string,
  { config, folder, dependOn }: Project,
): Promise<{ code: string; problems: Images["problems"] }> {
  const read = includeReader(folder, READING);
  const options = {
    ...config.markdownOptions,
    variables: config.variables,
    file,
    readFile(path: string): Promise<string> {
      dependOn(path);
      return read(path);
    },
  };
  const rendering = resolveDocumentOptions(options);
  const tree = treeOf((await readDocument(file, READING)).text, rendering.settings);
  // The position of an included node is in its own file, so its include stands for it in a message.
  const includes = new Map<unknown, Position>();
  await prepareDocument(tree, rendering, options, {
    enclose(tag, nodes) {
      for (const each of nodes)
        visit(each, ({ position }) => includes.set(position, tag.position as Position));
      return nodes;
    },
  });
  const images = new Images(file, folder);
  rewriteRelativeUrls(tree, rendering, (url, position) =>
    images.markOf(url, includes.get(position) ?? position),
  );
  images.missing.forEach(dependOn);
  const html = rendererOf(rendering)(tree);

  const { document, problems = [], ...others } = tree.data!;
  const { frontMatter, headings } = document!;
  // The tree goes to browsers, which need not know the folders of the machine that built it.
  tree.data = {
    ...others,
    document: { frontMatter, headings, file: relative(folder, file).replaceAll("\\", "/") },
  };
  return {
    code: moduleOf({ html, frontMatter, headings, tree }, images),
    problems: [...problems, ...images.problems],
  };
}
