import { type ReactNode, useEffect, useRef, useState } from "react";

const GUESSED_HEIGHT = 900;

/** Renders its content only near the visible part of its parent, and elsewhere keeps its height. */
export function NearSight(props: { render(): ReactNode; isFirst: boolean }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [emptyHeight, setEmptyHeight] = useState(props.isFirst ? undefined : GUESSED_HEIGHT);

  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => {
        const { isIntersecting, boundingClientRect } = entries.at(-1)!;
        setEmptyHeight(isIntersecting ? undefined : boundingClientRect.height);
      },
      { root: element.current!.parentElement, rootMargin: "100% 0px" },
    );
    observer.observe(element.current!);
    return () => observer.disconnect();
  }, []);

  return (
    <div className="part" ref={element} style={{ height: emptyHeight }}>
      {emptyHeight === undefined && props.render()}
    </div>
  );
}
