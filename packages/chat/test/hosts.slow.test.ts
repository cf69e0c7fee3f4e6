/* global hosts, mount, newBox, pause, markupOf, ended, code, math, diagrams, standardTags */

import axe from "axe-core";
import { describe, expect, test } from "vitest";
import { describeInBrowser } from "../../playground/test/support/browser";
import { servePage, storedAnswer } from "./support/browser";

const HOSTS = ["react", "vue", "dom"];

const EVERYTHING = [
  ...["cache", "fit", "http"].map(storedAnswer),
  "A bell &bemptyv; https://example.com/" + "long".repeat(40),
  `Wide $\\frac{${"a+b+".repeat(30)}c}{2}$ and \`${"code".repeat(40)}\`.`,
  "- مرحبا بالعالم\n\n> [!NOTE]\n> a\n\n> [!IMPORTANT]\n> a\n\n> [!WARNING]\n> a\n\n> [!CAUTION]\n> a",
  `<pre>${"raw ".repeat(60)}</pre>\n\n<table><tr><th>${"wide".repeat(40)}<tr><td>a</table>`,
  '<img src="data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==" alt="Dot" width="900">',
].join("\n\n");

const LOADED = [".yume-line [style]", ".katex", ".yume-diagram img"];

describeInBrowser("an answer in a browser", () => {
  const open = servePage("test/page");

  test("is the same DOM in all three hosts, in each frame and at the end", async () => {
    const { page } = await open();
    const [react, ...others] = await page.evaluate(
      async ([names, text, loaded]) => {
        const all = [];
        for (const host of names) {
          const citations = (label) => ({ href: `/sources/${label}` });
          const answer = mount(host, { plugins: [code(), math()], caret: true, citations });
          await answer.show(text);
          for (const selector of [
            ...loaded,
            ".language-python [style]",
            ".language-sh [style]",
            ".language-mermaid [style]",
          ])
            await answer.until(selector);
          const frames = [];
          await answer.stream(text, { chunk: 37, each: () => frames.push(markupOf(answer.box)) });
          await answer.show(text);
          all.push([...frames, markupOf(answer.box)]);
          answer.destroy();
        }
        return all;
      },
      [HOSTS, EVERYTHING, LOADED.slice(0, 2)],
    );
    expect(react.at(-1)).toContain("A bell ⦰");
    for (const frames of others) frames.forEach((frame, index) => expect(frame).toBe(react[index]));
  });

  test("valid TeX is typeset, also where KaTeX needs it displayed", async () => {
    const { page } = await open();
    const text =
      "\\[\\frac{\\sin at}{a}\\]\n\nSo \\[\\begin{align*} a&=b \\end{align*}\\], $$\\begin{alignat}{2} a&=b \\end{alignat}$$.";
    const refused = ["{alignat}{99999999}", "{align at}{99999999}", "{alignat%\n}{99999999}"].map(
      (head) => `$$\\begin${head} a \\end{alignat}$$`,
    );
    await page.evaluate(
      (text) => mount("dom", { plugins: [math()] }).show(text),
      [text, ...refused].join("\n\n"),
    );
    await page.locator(".katex").first().waitFor();
    const typeset = await page
      .locator(".yume-math")
      .evaluateAll((all) => all.map((each) => !each.querySelector("code")));
    expect(typeset).toEqual([true, true, true, false, false, false]);
  });

  test("themes of the user's own colour code, also from a new call of code()", async () => {
    const { page } = await open();
    const colour = await page.evaluate(async () => {
      const theme = { settings: [{ scope: "constant", settings: { foreground: "#ff0000" } }] };
      const pluginsNow = () => [code({ themes: { light: theme, dark: "nord" } })];
      const first = mount("dom", { plugins: pluginsNow() });
      first.show("```json\n1");
      await first.until(".yume-line [style]");
      const second = mount("dom", { plugins: pluginsNow() });
      second.show("```json\n1");
      return getComputedStyle(second.box.querySelector(".yume-line [style]")).color;
    });
    expect(colour).toBe("color(srgb 1 0 0)");
  });

  test("with no framework, an action that throws spoils no other part", async () => {
    const { page, warnings } = await open();
    const shown = await page.evaluate(() => {
      const answer = mount("dom", { fences: { chart: (_, { code }) => void JSON.parse(code) } });
      return ["A", "A\n\n```chart\n{\n```\n\nEnd", "Other"].map(
        (text) => (answer.show(text), answer.box.textContent),
      );
    });
    expect(shown).toEqual(["A", "AEnd", "Other"]);
    await expect.poll(() => warnings.splice(0)).toEqual([expect.stringContaining("JSON")]);
  });

  test("in React, an answer shows what has loaded while it was hidden", async () => {
    const { page } = await open();
    await page.evaluate(async () => {
      const props = { source: "$x$", plugins: [math()] };
      const show = hosts.react.startActivity(newBox(), props);
      show("visible");
      show("hidden");
      const other = mount("dom", props);
      other.show("$y$");
      await other.until(".katex");
      show("visible");
    });
    await expect.poll(() => page.locator(".katex").count()).toBe(2);
  });

  describe.each(HOSTS)("%s", (host) => {
    test("Copy gives the exact source, and says so for a moment", async () => {
      const { page } = await open();
      const source = '\tconst a = "<b> &amp;";  \n\n' + "// 海 😀\n".repeat(70) + "\n  end ";
      await page.evaluate(
        async ([host, source]) => {
          const answer = mount(host, {
            plugins: [code(), diagrams()],
            labels: { copied: "Kopiert" },
          });
          await answer.show(
            `\`\`\`ts\n${source}\n\`\`\`\n\n\`\`\`mermaid\nflowchart LR\n  A --> B\n\`\`\``,
          );
          await answer.until(".yume-line [style]");
          await answer.until(".yume-diagram");
        },
        [host, source],
      );
      const copy = async () => {
        await page.getByRole("button", { name: "Kopiert" }).waitFor();
        return page.evaluate(() => navigator.clipboard.readText());
      };
      expect(await page.locator("pre").textContent()).toBe(source);
      await page.getByRole("button", { name: "Copy" }).first().click();
      expect(await copy()).toBe(source);
      await page.getByRole("button", { name: "Kopiert" }).waitFor({ state: "detached" });
      await page.getByRole("button", { name: "Copy" }).last().press("Enter");
      expect(await copy()).toBe("flowchart LR\n  A --> B");
    });

    test.each([false, true])("a selection survives pushes, with animate %s", async (animate) => {
      const { page } = await open();
      const cases = [
        ["One chosen word.\n\nMore", " text.\n\n".repeat(40)],
        ["A chosen one", " goes **on**, and `on`.\n\nEnd"],
        ["- a chosen item\n- b", "\n\n- loose now\n"],
        ["```py\na = chosen + 1", " + f(2)\nb = 3\n```\n"],
      ];
      const selected = await page.evaluate(
        async ([host, animate, cases]) => {
          const seen = new Set();
          for (const [start, rest] of cases) {
            const answer = mount(host, { plugins: [code()], animate, caret: true });
            await answer.show("", true);
            await answer.show(start, true);
            // A reader can select only what has been painted.
            await new Promise(requestAnimationFrame);
            getSelection().collapse(answer.box, 0);
            window.find("chosen");
            const each = () => seen.add(String(getSelection()));
            // The colours of the code arrive while it is selected.
            if (start.includes("py")) await answer.until(".yume-line [style]");
            await answer.stream(start + rest, { from: start.length, chunk: 3, each });
            await answer.show(start + rest);
            each();
            answer.destroy();
          }
          return [...seen];
        },
        [host, animate, cases],
      );
      expect(selected).toEqual(["chosen"]);
    });

    test("an open details and the state of widgets survive pushes", async () => {
      const { page } = await open();
      const start =
        '<details><summary>More</summary>\n\nA\n\n</details>\n\n```count\nx\n```\n\n<counter name="n">\nIn';
      const text = `${start}side **it**.\n</counter>\n\n${"More.\n\n".repeat(70)}`;
      await page.evaluate(
        ([host, start]) =>
          (window.answer = mount(host, { animate: true, caret: true })).show(start, true),
        [host, start],
      );
      await page.getByText("More").click();
      for (const button of await page.locator(".counter").all()) await button.dblclick();
      await page.evaluate(
        async ([text, from]) => {
          await window.answer.stream(text, { from, chunk: 3 });
          await window.answer.show(text);
        },
        [text, start.length],
      );
      expect(await page.locator("details[open]").count()).toBe(1);
      expect(await page.locator(".counter").allTextContents()).toEqual(["2 x false", "2 n"]);
      expect(await page.locator(".counter ~ * strong").textContent()).toBe("it");
    });

    test.each([
      [0, false],
      [1, false],
      [2, true],
    ])(
      "reasoning is open while it arrives, and after %d clicks ends with open %s",
      async (clicks, isOpen) => {
        const { page } = await open();
        const text = "<think>\nFirst this. Then that.\n</think>\n\nSo.";
        const show = (end) =>
          page.evaluate(
            ([text, end]) => window.answer.show(text.slice(0, end), end < text.length),
            [text, end],
          );
        const state = () =>
          page.locator("details").evaluate((box) => [box.firstElementChild.textContent, box.open]);
        await page.evaluate((host) => void (window.answer = mount(host)), host);
        await show(14);
        expect(await state()).toEqual(["Thinking…", true]);
        for (let click = 1; click <= clicks; click++) {
          await page.locator("summary").click();
          await show(14 + click);
          expect(await state()).toEqual(["Thinking…", click === 2]);
        }
        await show(text.length);
        expect(await state()).toEqual(["Reasoning", isOpen]);
      },
    );

    test("finished lines of code keep their nodes, and end with the colours of the whole", async () => {
      const { page } = await open();
      const text = `\`\`\`ts\n/* a\nb */ const s = \`c\n\${1}\n\nd\`;\n${"f(1);\n".repeat(70)}\`\`\``;
      const result = await page.evaluate(
        async ([host, text]) => {
          const [whole, answer] = [0, 1].map(() => mount(host, { plugins: [code()] }));
          await whole.show(text);
          await whole.until(".yume-line [style]");
          const finished = new Set();
          const each = () =>
            answer.box.querySelectorAll(".yume-line").forEach((line) => {
              if (line.textContent.endsWith("\n"))
                [line, ...line.children].forEach((node) => finished.add(node));
            });
          await answer.stream(text, { chunk: 2, each });
          await answer.show(text);
          const [first, second] = Array.from(
            answer.box.querySelectorAll(".yume-line"),
            (line) => getComputedStyle(line.firstElementChild ?? line).color,
          );
          return {
            count: finished.size,
            lost: [...finished].filter((node) => !node.isConnected).length,
            isSame: markupOf(answer.box) === markupOf(whole.box),
            commentGoesOn: first === second,
          };
        },
        [host, text],
      );
      expect(result).toMatchObject({ lost: 0, isSame: true, commentGoesOn: true });
      expect(result.count).toBeGreaterThan(200);
    });

    test("a formula never goes back from typeset to source", async () => {
      const { page } = await open();
      const text = `${storedAnswer("fit")}\n\nThen $a^2 + \\nope{b}$, \\(\\left( \\sqrt[3]{x} \\right) \\notin \\infty\\) and $$x_1 \\def\\a{b}$$ but $\\nope{c}$.`;
      const { backs, sources, typeset } = await page.evaluate(
        async ([host, text]) => {
          const answer = mount(host, { plugins: [math()] });
          await answer.show("$x$ ");
          await answer.until(".katex");
          const [wereTypeset, backs] = [new Set(), []];
          function each(end) {
            const formulae = answer.box.querySelectorAll(".yume-math");
            for (const index of wereTypeset)
              if (!formulae[index]?.querySelector(".katex")) backs.push(text.slice(end - 30, end));
            formulae.forEach(
              (formula, index) => formula.querySelector(".katex") && wereTypeset.add(index),
            );
          }
          await answer.stream(text.replace(/\[\^check\].*/g, ""), { each });
          await answer.show(text.replace(/\[\^check\].*/g, ""));
          each(text.length);
          return {
            backs,
            typeset: wereTypeset.size,
            sources: Array.from(
              answer.box.querySelectorAll(".yume-math code"),
              (code) => code.textContent,
            ),
          };
        },
        [host, text],
      );
      expect(backs).toEqual([]);
      expect(typeset).toBeGreaterThan(12);
      expect(sources).toEqual(["\\nope{b}", "\\def\\a{b}", "\\nope{c}"]);
    });

    test("animate fades each new word once, and nothing with reduced motion", async () => {
      // Each letter stands once in the text.
      let letter = 0x4e00;
      const text =
        "xx **xx *x* x** xx [xx x](/a) x\nx\n\n- xx\n- x\n  - xx\n\n- xx\n\nxx\n===\n\n| x | x |\n|-|-|\n| xx | x |\n\n> x *xx x\n\n<think>\nxx\n</think>\n\nx[^1] xx\n\n[^1]: xx"
          .repeat(4)
          .replaceAll("x", () => String.fromCodePoint(letter++));
      const fadesOf = (page, chunk) =>
        page.evaluate(
          async ([host, text, chunk]) => {
            const answer = mount(host, { animate: true });
            const seen = new Set();
            let faded = "";
            function each() {
              for (const animation of answer.box.getAnimations({ subtree: true })) {
                if (!seen.has(animation)) faded += animation.effect.target.textContent;
                seen.add(animation);
              }
            }
            await answer.show("", true);
            await answer.stream(text, { chunk, each });
            await answer.show(text);
            each();
            answer.destroy();
            return faded.match(/\p{Script=Han}/gu) ?? [];
          },
          [host, text, chunk],
        );
      const { page } = await open();
      for (const chunk of [1, 3, 8]) {
        const faded = await fadesOf(page, chunk);
        expect(faded).toEqual([...new Set(faded)]);
        expect(faded.length).toBeGreaterThan((letter - 0x4e00) / 2);
      }
      await page.emulateMedia({ reducedMotion: "reduce" });
      expect(await fadesOf(page, 8)).toEqual([]);
    });

    test("Stop at any character leaves no open markup, and the stored text renders the same", async () => {
      const { page } = await open();
      const text =
        "<think>\nSo **we** go.\n</think>\n\nSee $$underline(the `big` ~~old~~ tide)$$ at [the bay](https://example.com/a), \\(x^2 + \\frac{a}{b}\\).\n\n" +
        '$$info(Note)*\n<counter name="n">\nIn it\n</counter>\n*end$$\n\n$$code(ts)%\nlet a;\n%end$$\n\n\\[\n\\begin{aligned} a &= 1 \\\\ b &= 2 \\end{aligned}\n\\]';
      const stops = await page.evaluate(
        async ([host, text]) => {
          const counter = {
            forms: ["block"],
            attributes: { name: { default: "" } },
            render: ({ children }) => children,
          };
          const options = {
            plugins: [code(), math()],
            tags: { ...standardTags, counter },
            caret: true,
            animate: true,
          };
          const warm = mount(host, options);
          await warm.show(text);
          await warm.until(".katex");
          await warm.until(".yume-line [style]");
          const stops = [];
          for (let end = 1; end <= text.length; end++) {
            const [stopped, stored] = [0, 1].map(() => mount(host, options));
            const source = text.slice(0, end);
            await stopped.stream(source, { from: Math.max(0, end - 12), chunk: 2 });
            await stopped.show(source);
            await stored.show(source);
            const isSame = markupOf(stopped.box) === markupOf(stored.box);
            stopped.destroy();
            const copy = stored.box.cloneNode(true);
            copy.querySelectorAll(".yume-math").forEach((formula) => formula.remove());
            stops.push({ source, isSame, shown: copy.textContent });
            stored.destroy();
          }
          return stops;
        },
        [host, text],
      );
      const HALF_WRITTEN =
        /(?:<\/?[a-z]*|\)?\$\$?[a-z]*|[*%](?:e|en|end|end\$)?|[~`\\]|\\[([]|\*\*|~~|\[[a-z ]*\]?)\s*$/;
      expect(stops.filter(({ isSame }) => !isSame)).toEqual([]);
      expect(
        stops.filter(({ shown }) => /[<>$*~`\\[\]%]/.test(shown.replace(HALF_WRITTEN, ""))),
      ).toEqual([]);
    });

    test("no request leaves the page for an image", async () => {
      const { page, foreign } = await open();
      const urls = [
        "https://a.test/1",
        "//a.test/2",
        "/\\a.test/3",
        "\\\\a.test/4",
        "HTTP:a.test/5",
        " /\t/a.test/6",
        "https:a.test/7",
      ];
      const text = [
        "![A chart](https://a.test/0) ![b][r] [![c](https://a.test/8)](/in) $$image(https://a.test/9 | d)$$",
        ...urls.map(
          (url) =>
            `<img src="${url}" alt="e"> <picture><source srcset="${url.replace(/\s/g, "")} 2x"><img srcset="/own 1x, ${url.replace(/\s/g, "")} 2x" alt=""></picture>`,
        ),
        '<p style="background: url(https://a.test/10)">f</p> <video poster="https://a.test/11"></video>',
        "$\\includegraphics{https://a.test/12}$",
        '```mermaid\nflowchart LR\n  A@{ img: "https://a.test/13" } --> B["<img src=\'https://a.test/14\'>"]\n```',
        "[r]: https://a.test/15",
      ].join("\n\n");
      await page.evaluate(
        async ([host, text]) => {
          const answer = mount(host, {
            plugins: [math(), diagrams()],
            tags: standardTags,
            extensions: [],
          });
          await answer.stream(text, { chunk: 2 });
          await answer.show(text);
          await (await answer.until(".yume-diagram img")).decode();
          await pause(300);
        },
        [host, text],
      );
      expect(foreign).toEqual([]);
      expect(await page.getByRole("link", { name: "A chart" }).getAttribute("href")).toBe(
        "https://a.test/0",
      );
      await page.evaluate(
        (host) => mount(host, { allowUrl: () => true }).show("![a](https://a.test/allowed)"),
        host,
      );
      await expect.poll(() => foreign).toEqual(["https://a.test/allowed"]);
    });

    test("plugins that fail to load leave readable text, and onError is told once of each", async () => {
      const { page, warnings } = await open();
      const text =
        "```ts\nlet a;\n```\n\n$x^2$ &bemptyv;\n\n```mermaid\nflowchart LR\n  A --> B\n```\n\nMore";
      await page.route(/assets\/.*\.js$/, (route) => route.abort());
      const { shown, errors } = await page.evaluate(
        async ([host, text]) => {
          const errors = [];
          const answer = mount(host, {
            plugins: [code(), math(), diagrams()],
            onError: (error) => errors.push(error),
          });
          await answer.show(text, true);
          while (errors.length < 4) await pause();
          await answer.stream(`${text} text.`, { from: text.length, each: () => pause() });
          return {
            errors: errors.length,
            shown: Array.from(answer.box.querySelectorAll("pre, p"), (block) => block.textContent),
          };
        },
        [host, text],
      );
      expect(shown).toEqual(["let a;", "x^2 &bemptyv;", "flowchart LR\n  A --> B", "More text."]);
      expect(errors).toBe(4);
      expect(warnings.splice(0).filter((warning) => !warning.includes("ERR_FAILED"))).toEqual([]);
    });

    test("a diagram is drawn once its fence has closed, and one that fails is code", async () => {
      const { page } = await open();
      const text =
        "```mermaid\nflowchart LR\n  A -->\n```\n\n```mermaid\nflowchart LR\n  A --> B\n```\n\n```mermaid\nflowchart LR\n  C --> D\n";
      await page.evaluate(
        ([host, text]) => mount(host, { plugins: [diagrams()] }).show(text, true),
        [host, text],
      );
      await page.locator(".yume-diagram img").waitFor();
      await page.waitForTimeout(200);
      expect(await page.locator(".yume-code-title").allTextContents()).toEqual([
        "mermaid",
        "Diagram",
        "mermaid",
      ]);
      expect(await page.locator("img").evaluate((image) => image.naturalWidth)).toBeGreaterThan(50);
      await page.evaluate(
        async ([host, text]) => {
          for (const stopped of [text, text.trimEnd()])
            await mount(host, { plugins: [diagrams()] }).show(stopped);
          await pause(300);
        },
        [host, text],
      );
      expect(await page.locator(".yume-diagram").count()).toBe(3);
    });

    test("works under a policy with Trusted Types, and without eval or inline styles", async () => {
      const policy =
        "default-src 'self'; img-src data: 'self'; require-trusted-types-for 'script'; trusted-types vue";
      const { page, warnings } = await open({ policy });
      const colour = await page.evaluate(
        async ([host, text]) => {
          const answer = mount(host, { plugins: [code(), math()], caret: true, animate: true });
          await answer.stream(text, { chunk: 50, each: () => pause(5) });
          await answer.until(".katex .strut[style], .katex .katex-strut[style]");
          const keyword = await answer.until(".yume-line:nth-child(2) [style]");
          return [keyword, keyword.parentNode].map((element) => getComputedStyle(element).color);
        },
        [host, EVERYTHING],
      );
      expect(colour[0]).not.toBe(colour[1]);
      expect(warnings).toEqual([]);
      // The policy is in force.
      await expect(page.evaluate(() => (document.body.innerHTML = "a"))).rejects.toThrow(
        "TrustedHTML",
      );
      await expect.poll(() => warnings.splice(0)).toHaveLength(1);
    });

    test.each(["light", "dark"])(
      "fits 320 px, and axe finds no violation, in %s",
      async (colorScheme) => {
        const { page } = await open({ colorScheme, viewport: { width: 320, height: 640 } });
        await page.evaluate(
          async ([host, text, loaded]) => {
            const citations = (label) => ({ href: `/sources/${label}` });
            // Axe takes a page with no background of its own for white.
            document.body.style.background = "Canvas";
            for (const source of [`## A\n\n${text}`, "b[^1]\n\n[^1]: c"]) {
              const answer = mount(host, {
                plugins: [code(), math(), diagrams()],
                citations,
                idPrefix: `p${source.length}-`,
              });
              await answer.show(source);
              for (const selector of source.length > 100 ? loaded : [])
                await answer.until(selector);
            }
            for (const details of document.querySelectorAll("details")) details.open = true;
            await document.fonts.ready;
          },
          [host, EVERYTHING, LOADED],
        );
        const widths = await page
          .locator("html, .yume-answer")
          .evaluateAll((all) => all.map((box) => box.scrollWidth - box.clientWidth));
        expect(widths).toEqual([0, 0, 0]);
        expect(
          await page
            .locator("ul", { hasText: "مرحبا" })
            .evaluate((list) => getComputedStyle(list).direction),
        ).toBe("rtl");
        await page.evaluate(axe.source);
        const { violations, passes } = await page.evaluate(() => window.axe.run());
        expect(
          violations.flatMap(({ id, nodes }) =>
            nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
          ),
        ).toEqual([]);
        expect(passes.find(({ id }) => id === "color-contrast").nodes.length).toBeGreaterThan(30);
      },
    );

    test("raw HTML cannot paint outside the answer with a class of the page", async () => {
      const { page } = await open();
      await page.addStyleTag({ content: ".cover { position: fixed; inset: 0; background: red }" });
      await page.evaluate((host) => mount(host).show('a\n\n<div class="cover">b</div>'), host);
      expect(await page.locator(".cover").boundingBox()).toEqual(
        await page.locator(".yume-answer").boundingBox(),
      );
    });

    test("200 answers share one highlighter, and destroy leaves no listener", async () => {
      const { page, warnings, requests } = await open();
      const session = await page.context().newCDPSession(page);
      async function countOf(expression) {
        const { result } = await session.send("Runtime.evaluate", { expression });
        return (await session.send("DOMDebugger.getEventListeners", { objectId: result.objectId }))
          .listeners.length;
      }
      // React adds a listener of its own to the document with its first root.
      await page.evaluate(async (host) => {
        const first = mount(host);
        await first.show("a");
        first.destroy();
      }, host);
      const before = [await countOf("document"), await countOf("window")];
      expect(requests.filter((url) => url.endsWith(".js"))).toHaveLength(1);
      await page.evaluate(async (host) => {
        window.answers = Array.from({ length: 200 }, () => mount(host, { plugins: [code()] }));
        for (const [index, answer] of window.answers.entries())
          await answer.show(`\`\`\`ts\nlet a = ${index};\n\`\`\`\n\n\`\`\`count\n\`\`\``);
        for (const answer of window.answers) await answer.until(".yume-line [style]");
        window.root = document.querySelector(".yume-answer");
      }, host);
      // Shiki warns from its tenth highlighter on.
      expect(warnings).toEqual([]);
      expect(await countOf("root")).toBe(1);
      const endedCount = await page.evaluate(async () => {
        ended.length = 0;
        for (const answer of window.answers) answer.destroy();
        await pause();
        return ended.length;
      });
      expect(endedCount).toBe(200);
      expect(await page.locator(".yume-answer").count()).toBe(0);
      expect([await countOf("root"), await countOf("document"), await countOf("window")]).toEqual([
        0,
        ...before,
      ]);
    });

    test("loads nothing until it is needed", async () => {
      const { page, requests } = await open();
      const scripts = () => requests.filter((url) => url.endsWith(".js")).length;
      await page.evaluate(async (host) => {
        window.answer = mount(host, { plugins: [code(), math(), diagrams()] });
        await window.answer.show("# A &amp; &mdash; `&bemptyv;`\n\n```\nplain\n```");
        await pause(200);
      }, host);
      expect(scripts()).toBe(1);
      await page.evaluate(
        (host) => mount(host, { headingIds: true }).show("# High tide &bemptyv;"),
        host,
      );
      await page.locator("#high-tide-", { hasText: "⦰" }).waitFor();
      expect(scripts()).toBeLessThanOrEqual(3);
    });

    if (host === "dom") return;
    test("hydrates what a server has rendered, also once the plugins have loaded", async () => {
      const { page } = await open();
      const lost = await page.evaluate(
        async ([host, source]) => {
          const props = { source, plugins: [code(), math()] };
          const lost = [];
          for (let round = 0; round < 2; round++) {
            const box = newBox();
            box.innerHTML = await hosts[host].toPage(props);
            const blocks = [...box.querySelectorAll("p, li, .yume-line, .yume-math, button")];
            hosts[host].hydrate(box, props);
            while (!box.querySelector(".katex") || !box.querySelector(".yume-line [style]"))
              await pause();
            lost.push(blocks.filter((block) => !block.isConnected).length);
          }
          return lost;
        },
        [host, EVERYTHING],
      );
      expect(lost).toEqual([0, 0]);
    });
  });
});
