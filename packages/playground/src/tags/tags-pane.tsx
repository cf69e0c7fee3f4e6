import { describeTags, standardTags, type TagDefinition, type TagSet } from "@yume-dsl/render";
import { docsTags } from "@yume-dsl/render/docs";
import type { ReactNode } from "react";
import { MAX_OWN_TAGS, type OwnTag, type Settings } from "../document/document";
import { hasShorthand } from "../language";
import { OwnTagForm } from "./own-tag-form";
import { PrefixField } from "./prefix-field";

interface PaneProps {
  settings: Settings;
  onChange(settings: Partial<Settings>): void;
}

function newTag(ownTags: OwnTag[]): OwnTag {
  let number = 1;
  while (ownTags.some(({ name }) => name === `tag${number}`)) number++;
  return { name: `tag${number}`, isBlock: false, html: '<mark title="{note}">{children}</mark>' };
}

function OwnTags({ settings: { ownTags, prefix }, onChange }: PaneProps): ReactNode {
  return (
    <>
      <div className="row">
        <h2>Your tags</h2>
        <button
          disabled={ownTags.length >= MAX_OWN_TAGS}
          onClick={() => onChange({ ownTags: [...ownTags, newTag(ownTags)] })}
        >
          Add a tag
        </button>
      </div>
      <p>
        Write the tag as HTML. <code>{"{children}"}</code> is its content, and any other name in
        braces is a param.
      </p>
      {ownTags.map((tag, index) => (
        <OwnTagForm
          key={index}
          tag={tag}
          prefix={prefix}
          isReplaced={ownTags.slice(index + 1).some(({ name }) => name === tag.name)}
          onChange={(changed) => onChange({ ownTags: ownTags.with(index, changed) })}
          onRemove={() => onChange({ ownTags: ownTags.toSpliced(index, 1) })}
        />
      ))}
    </>
  );
}

/** The forms, params, attributes and example of a tag. */
function definitionOf(name: string, tag: TagDefinition, tags: TagSet, prefix: string): string {
  // The example of a parent tag shows its children, so they are described with it.
  const family = [name, ...(tag.childTags ?? [])].map((each) => [each, tags[each]]);
  const sections = describeTags(Object.fromEntries(family), { syntax: { tagPrefix: prefix } });
  return [
    `- Forms: ${tag.forms.join(", ")}`,
    ...sections.split("\n\n")[1].split("\n").slice(1),
  ].join("\n");
}

function BuiltInTags({ settings: { off, docs, prefix }, onChange }: PaneProps): ReactNode {
  const tags: TagSet = { ...standardTags, ...(docs && docsTags) };
  return (
    <ul aria-label="Built-in tags">
      {Object.entries(tags).map(([name, tag]) => (
        <li key={name}>
          <input
            type="checkbox"
            aria-label={`Turn on ${name}`}
            checked={!off.includes(name)}
            onChange={({ target }) =>
              onChange({
                off: target.checked ? off.filter((other) => other !== name) : [...off, name],
              })
            }
          />
          <details>
            <summary>
              <b>{name}</b> {tag.description}
            </summary>
            <pre>{definitionOf(name, tag, tags, prefix)}</pre>
          </details>
        </li>
      ))}
    </ul>
  );
}

export function TagsPane(props: PaneProps): ReactNode {
  const { settings, onChange } = props;
  return (
    <div className="tags">
      <OwnTags {...props} />
      <h2>Syntax</h2>
      <div className="row settings">
        <PrefixField prefix={settings.prefix} onChange={(prefix) => onChange({ prefix })} />
        <label className="check">
          <input
            type="checkbox"
            checked={settings.shorthand && hasShorthand(settings.mode)}
            disabled={!hasShorthand(settings.mode)}
            onChange={({ target }) => onChange({ shorthand: target.checked })}
          />
          Shorthand
        </label>
      </div>
      <h2>Built-in tags</h2>
      <label className="check">
        <input
          type="checkbox"
          checked={settings.docs}
          onChange={({ target }) => onChange({ docs: target.checked })}
        />
        Tags for documentation, with directives and safe HTML
      </label>
      <BuiltInTags {...props} />
    </div>
  );
}
