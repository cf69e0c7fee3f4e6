import { cjk } from "@streamdown/cjk";
import { code } from "@streamdown/code";
import { math } from "@streamdown/math";
import "katex/dist/katex.min.css";
import { Streamdown } from "streamdown";
import { probe } from "./probe";
import "./streamdown.css";

const plugins = { code, math, cjk };
probe(Streamdown, (children, isAnimating) => ({ children, isAnimating, plugins }));
