import "@yume-dsl/render/style.css";
import { frontMatter, html } from "./guide.md";

document.title = frontMatter.title;
document.querySelector("main").innerHTML = html;
