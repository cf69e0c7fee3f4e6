import yume from "@yume-dsl/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [yume()] });
