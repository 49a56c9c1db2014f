import { quantifiers } from "@listwise/core/internal/contract";
import { type FC, type ReactNode, useRef } from "react";
import { Icon } from "../icon.js";
import { getModel } from "../result.js";
import { useTexts } from "../text/use-texts.js";
import { type NodeEditorProps, RuleEditor } from "./rule-editor.js";
import { createFirstRules, isInside } from "./rules.js";
import { type FilterNode, type Group, isGroup } from "./tree.js";

const matches = ["all", "any", "none"] as const;

/** A group: whose rows it is about, how its parts combine, and those parts. */
export function GroupEditor({
  node: group,
  onChange,
  children,
  ...shared
}: NodeEditorProps<Group>): ReactNode {
  const { messages, label } = useTexts(shared.list);
  const model = getModel(shared.list);
  const addButton = useRef<HTMLButtonElement>(null);
  const scope = group.related?.path ?? shared.scope;
  const scopes = [
    undefined,
    ...[...model.nodes.values()]
      .filter((node) => node.kind === "many" && isInside(node, shared.scope))
      .flatMap(({ path }) => quantifiers.map((quantifier) => ({ path, quantifier }))),
  ];
  const scopeIndex = scopes.findIndex(
    (it) => it?.path === group.related?.path && it?.quantifier === group.related?.quantifier,
  );

  const createRules = (inside: string) => createFirstRules(inside, shared.list);
  const setChildren = (children: readonly FilterNode[]) => onChange({ ...group, children });
  const replaceChild = (index: number, ...nodes: FilterNode[]) =>
    setChildren(group.children.flatMap((child, at) => (at === index ? nodes : [child])));
  function setScope(related: Group["related"]) {
    const inside = related?.path ?? shared.scope;
    const kept = group.children.filter((child) => fits(child, inside));
    const isLost = kept.length === 0 && group.children.length > 0;
    onChange({ ...group, related, children: isLost ? createRules(inside) : kept });
  }

  return (
    <div className="lw-group">
      <div className="lw-group-head">
        {scopes.length > 1 ? (
          <select
            className="lw-input"
            aria-label={messages.appliesTo}
            value={scopeIndex}
            onChange={({ target }) => setScope(scopes[target.selectedIndex])}
          >
            {scopes.map((it, index) => (
              <option key={`${it?.path} ${it?.quantifier}`} value={index}>
                {it ? messages.related(it.quantifier, label(it.path)) : messages.sameRow}
              </option>
            ))}
          </select>
        ) : (
          <span>{messages.sameRow}</span>
        )}
        <select
          className="lw-input"
          aria-label={messages.match}
          value={group.match}
          onChange={({ target }) =>
            onChange({ ...group, match: matches[target.selectedIndex] ?? "all" })
          }
        >
          {matches.map((match) => (
            <option key={match} value={match}>
              {messages.matches[match]}
            </option>
          ))}
        </select>
        {children}
      </div>
      {group.children.map((child, index) => {
        const Editor = (isGroup(child) ? GroupEditor : RuleEditor) as FC<
          NodeEditorProps<FilterNode>
        >;
        return (
          <Editor
            // biome-ignore lint/suspicious/noArrayIndexKey: an editor holds no state of its node's.
            key={index}
            {...shared}
            node={child}
            scope={scope}
            onChange={(node) => replaceChild(index, node)}
          >
            <button
              type="button"
              className="lw-button lw-rule-remove"
              data-variant="ghost"
              aria-label={isGroup(child) ? messages.removeGroup : messages.removeRule}
              onClick={() => {
                addButton.current?.focus();
                replaceChild(index);
              }}
            >
              <Icon name="close" />
            </button>
          </Editor>
        );
      })}
      <div className="lw-actions">
        <button
          ref={addButton}
          type="button"
          className="lw-button"
          data-variant="ghost"
          onClick={() => setChildren([...group.children, ...createRules(scope)])}
        >
          <Icon name="plus" />
          {messages.addRule}
        </button>
        <button
          type="button"
          className="lw-button"
          data-variant="ghost"
          onClick={() =>
            setChildren([
              ...group.children,
              { match: group.match === "all" ? "any" : "all", children: createRules(scope) },
            ])
          }
        >
          <Icon name="group" />
          {messages.addGroup}
        </button>
      </div>
    </div>
  );
}

/** Whether all that a node names lies inside the relation at `scope`. */
function fits(node: FilterNode, scope: string): boolean {
  if (!isGroup(node)) return isInside(node, scope);
  return node.related
    ? isInside(node.related, scope)
    : node.children.every((child) => fits(child, scope));
}
