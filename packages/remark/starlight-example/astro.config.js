import { unified } from "@astrojs/markdown-remark";
import starlight from "@astrojs/starlight";
import remarkYume from "@yume-dsl/remark";
import { docsMarkdown, docsTags } from "@yume-dsl/render/docs";
import { defineConfig } from "astro/config";

const options = { tags: docsTags, ...docsMarkdown };

export default defineConfig({
  markdown: { processor: unified({ remarkPlugins: [[remarkYume, options]] }) },
  integrations: [starlight({ title: "Harbour", customCss: ["@yume-dsl/render/style.css"] })],
});
