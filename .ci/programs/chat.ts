import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { code } from "@yume-dsl/chat/code";
import { diagrams } from "@yume-dsl/chat/diagrams";
import { mountAnswer } from "@yume-dsl/chat/dom";
import { math } from "@yume-dsl/chat/math";
import { Answer } from "@yume-dsl/chat/react";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";

const plugins = [code(), math(), diagrams()];
const html = renderToStaticMarkup(createElement(Answer, { source: "**a", plugins }));
assert.match(html, /<strong>a<\/strong>/);
assert.equal(typeof mountAnswer, "function");

const { resolve } = createRequire(process.argv[1]);
const read = (path: string): string => readFileSync(path, "utf8");
assert.match(read(resolve("@yume-dsl/chat/style.css")), /\.yume-answer/);
// A React server component may render an answer only if its module says this first.
assert.match(read(resolve("@yume-dsl/chat/react").replace(/cjs$/, "js")), /^"use client"/);
