import type { TextToken } from "@yume-dsl/rich-text";
import { checkedToken, checkedTokens } from "./checks";
import type { Run } from "./run";

/** A token's value, or a function that gives the tokens when the first one is wanted. */
export type TokenSource = string | TextToken[] | (() => TextToken[]);

/** A list that is waiting for the children of `open`, and where it will go on. */
interface Waiting {
  tokens: TextToken[];
  index: number;
  open: TextToken | undefined;
  outer: Waiting | undefined;
}

const NO_TOKENS: TextToken[] = [];

/**
 * A place in a list of tokens. When a handler's nodes are simply its children, the cursor steps
 * into them, so nesting of that kind costs no call stack and no relaying of nodes.
 */
export class Cursor<TNode, TEnv> {
  private started = false;
  private tokens = NO_TOKENS;
  private index = 0;
  /** The tag whose nodes are being given out. */
  private open: TextToken | undefined;
  private outer: Waiting | undefined;

  constructor(
    private readonly run: Run<TNode, TEnv>,
    private readonly source: TokenSource,
  ) {}

  /** Whether the token just given out is text. Tokens have many shapes, so asking one is slower. */
  get atText(): boolean {
    return this.open === undefined;
  }

  /** Leaves the last token and enters the next one. */
  next(): TextToken | undefined {
    if (!this.started) this.tokens = this.start();
    this.leaveOpenToken();
    while (this.index >= this.tokens.length) {
      if (!this.stepOut()) return undefined;
    }
    const token = checkedToken(this.tokens[this.index++]);
    if (token.type !== "text") {
      this.run.enter(token);
      this.open = token;
    }
    return token;
  }

  /** Takes over the tokens of `children`, unless it has been read or belongs to another run. */
  stepInto(children: Cursor<TNode, TEnv>): boolean {
    if (children.started || children.run !== this.run) return false;
    const tokens = children.start();
    this.outer = { tokens: this.tokens, index: this.index, open: this.open, outer: this.outer };
    this.tokens = tokens;
    this.index = 0;
    this.open = undefined;
    return true;
  }

  /** Leaves every token that is open, and gives out no more. */
  close(): void {
    this.leaveOpenToken();
    while (this.stepOut());
    this.started = true;
    this.tokens = NO_TOKENS;
  }

  private start(): TextToken[] {
    const { source } = this;
    this.started = true;
    if (typeof source === "string") return [{ type: "text", value: source, id: "" }];
    return checkedTokens(typeof source === "function" ? source() : source);
  }

  private stepOut(): boolean {
    const { outer } = this;
    if (outer === undefined) return false;
    this.tokens = outer.tokens;
    this.index = outer.index;
    this.open = outer.open;
    this.outer = outer.outer;
    this.leaveOpenToken();
    return true;
  }

  private leaveOpenToken(): void {
    if (this.open === undefined) return;
    this.run.leave(this.open);
    this.open = undefined;
  }
}
