import { withYume } from "@yume-dsl/vitepress";

export default withYume({ title: "Version 2" });
