import { unified } from "@astrojs/markdown-remark";
import remarkYume from "@yume-dsl/remark";
import { defineConfig } from "astro/config";

export default defineConfig({
  markdown: { processor: unified({ remarkPlugins: [remarkYume] }) },
});
