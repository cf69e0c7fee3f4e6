import { createTreeStream } from "@yume-dsl/markdown-next";
import { createStream } from "@yume-dsl/rich-text";
import { useEffect, useState } from "react";
import type { Content } from "./content";

const STEP_MS = 30;
/** A long text comes in longer chunks, so that no replay goes on for minutes. */
const MAX_STEPS = 200;
const MIN_CHUNK = 3;

/** Feeds `whole` through a stream when asked. Any change to `whole` ends the replay. */
export function useReplay(whole: Content): { partial: Content | undefined; toggle(): void } {
  const [replay, setReplay] = useState<{ of: Content; partial: Content }>();
  const isPlaying = replay?.of === whole;

  useEffect(() => {
    if (!isPlaying) return;
    const { text, language } = whole;
    // markdown-it has no stream, so its panes parse all that has arrived.
    const stream =
      language.mode === "tags"
        ? createStream({ ...language.config.parseOptions, trackPositions: true })
        : undefined;
    const trees =
      language.mode === "markdown" ? createTreeStream(language.config.treeOptions) : undefined;
    const chunk = Math.max(MIN_CHUNK, Math.ceil(text.length / MAX_STEPS));
    let sent = 0;
    const timer = setInterval(() => {
      if (sent >= text.length) return setReplay(undefined);
      const arrived = text.slice(sent, (sent += chunk));
      const [streamed, frame] = [stream?.push(arrived), trees?.push(arrived)];
      setReplay({ of: whole, partial: { text: text.slice(0, sent), language, streamed, frame } });
    }, STEP_MS);
    return () => clearInterval(timer);
  }, [isPlaying, whole]);

  return {
    partial: isPlaying ? replay.partial : undefined,
    toggle: () => setReplay(isPlaying ? undefined : { of: whole, partial: { ...whole, text: "" } }),
  };
}
