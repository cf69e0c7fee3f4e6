import { createStream } from "@yume-dsl/rich-text";
import { useEffect, useState } from "react";
import type { Content } from "./content";

const STEP_MS = 30;
/** A long text comes in longer chunks, so that no replay goes on for minutes. */
const MAX_STEPS = 300;
const MIN_CHUNK = 3;

/** Feeds `whole` through a stream when asked. Any change to `whole` ends the replay. */
export function useReplay(whole: Content): { partial: Content | undefined; toggle(): void } {
  const [replay, setReplay] = useState<{ of: Content; partial: Content }>();
  const isPlaying = replay?.of === whole;

  useEffect(() => {
    if (!isPlaying) return;
    const { text, language } = whole;
    // In Markdown, `Answer` has the stream.
    const stream =
      language.mode === "tags"
        ? createStream({ ...language.config.parseOptions, trackPositions: true })
        : undefined;
    const chunk = Math.max(MIN_CHUNK, Math.ceil(text.length / MAX_STEPS));
    let sent = 0;
    const timer = setInterval(() => {
      if (sent >= text.length) return setReplay(undefined);
      const arrived = text.slice(sent, (sent += chunk));
      const partial = { text: text.slice(0, sent), language, isStreaming: true };
      setReplay({ of: whole, partial: { ...partial, streamed: stream?.push(arrived) } });
    }, STEP_MS);
    return () => clearInterval(timer);
  }, [isPlaying, whole]);

  const start = { of: whole, partial: { ...whole, text: "", isStreaming: true } };
  return {
    partial: isPlaying ? replay.partial : undefined,
    toggle: () => setReplay(isPlaying ? undefined : start),
  };
}
