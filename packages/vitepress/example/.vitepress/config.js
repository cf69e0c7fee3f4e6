import { withYume } from "@yume-dsl/vitepress";
import { defineConfig } from "vitepress";

export default withYume(
  defineConfig({
    title: "Harbour notes",
    base: "/harbour/",
    markdown: { math: true },
  }),
);
