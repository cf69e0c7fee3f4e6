// For `yume lint`, editors and Prettier.

import { docsMarkdown, docsTags } from "@yume-dsl/render/docs";

export default { tags: docsTags, markdown: docsMarkdown };
