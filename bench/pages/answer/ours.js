import { code } from "@yume-dsl/chat/code";
import { math } from "@yume-dsl/chat/math";
import { Answer } from "@yume-dsl/chat/react";
import "@yume-dsl/chat/style.css";
import { probe } from "./probe";

const plugins = [code(), math()];
probe(Answer, (source, streaming) => ({ source, streaming, plugins }));
