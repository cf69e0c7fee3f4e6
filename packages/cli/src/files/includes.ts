import { checkedPath, MARKDOWN_FILES } from "@yume-dsl/render/internal/files";
import { describeFailure, type UserError } from "../errors";
import { readDocument, type ReadOptions } from "./read";

/** Makes the `readFile` of a project, which reads only its Markdown files. */
export const includeReader =
  (folder: string, options: ReadOptions) =>
  async (path: string): Promise<string> => {
    const real = checkedPath(path, folder, MARKDOWN_FILES);
    // The problem names the file already.
    const { text } = await readDocument(real, options).catch(({ cause }: UserError) => {
      throw new Error(describeFailure(cause), { cause });
    });
    return text;
  };
