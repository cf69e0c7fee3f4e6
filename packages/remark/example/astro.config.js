import remarkYume from "@yume-dsl/remark";
import { defineConfig } from "astro/config";

export default defineConfig({
  markdown: { remarkPlugins: [remarkYume] },
});
