import { defineTag } from "@yume-dsl/render";
import type { TagProps } from "@yume-dsl/render/react";
import { type ReactElement, useState } from "react";

/** `describeTags({ split }, { spelling: "xml" })` tells a real model how to write it. */
export const split = defineTag({
  description: "Lets the user divide a bill, and try other tips.",
  forms: ["block"],
  attributes: {
    bill: { type: "number", required: true },
    people: { type: "number", default: 2 },
    tip: { type: "number", default: 15, description: "In percent." },
  },
});

export function Split({ tag, children }: TagProps<typeof split>): ReactElement {
  const { bill, people } = tag.attributes;
  const [tip, setTip] = useState(tag.attributes.tip);
  return (
    <div className="split">
      <p>
        <output>${((bill * (1 + tip / 100)) / people).toFixed(2)}</output> each, for {people} people
      </p>
      <label>
        <span>Tip: {tip}%</span>
        <input
          type="range"
          max={30}
          value={tip}
          onChange={({ target }) => setTip(target.valueAsNumber)}
        />
      </label>
      {children}
    </div>
  );
}
