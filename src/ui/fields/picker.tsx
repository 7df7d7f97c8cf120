// A box that searches its options as it is typed in.
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { Option } from "../../engine/protocol";
import { type ControlProps, textOf } from "./control";
import { OptionList } from "./option-list";
import { labelOf, matching, named } from "./option-search";

const MOST_SHOWN = 50;

interface Props {
  readonly label: string;
  readonly options: readonly Option[];
  readonly value: string;
  readonly ties: Partial<ControlProps["ties"]> & { readonly id: string };
  readonly placeholder?: string;
  readonly onPick: (value: string) => void;
  /** Called when the user leaves the box with text that does not identify an option. */
  readonly onStray?: (text: string) => void;
}

function remarkOn(found: number, all: number): string | null {
  if (found > MOST_SHOWN) return `${found - MOST_SHOWN} more. Type to narrow them down.`;
  if (found > 0) return null;
  return all > 0 ? "Nothing matches. Try fewer letters." : "There is none to choose from.";
}

export function Picker({ label, options, value, ties, placeholder, onPick, onStray }: Props): JSX.Element {
  /** Null while the list is closed. `query` is null until something is typed. */
  const [search, setSearch] = useState<{ query: string | null; active: number } | null>(null);
  const query = search?.query ?? null;
  const found = useMemo(() => matching(options, query ?? ""), [options, query]);
  const shown = found.slice(0, MOST_SHOWN);
  const active = search ? shown[search.active] : undefined;
  // A ref, not state: Enter picks and blurs with no render between, so `leave` would see stale state.
  const isSettled = useRef(false);
  isSettled.current = query === null;

  function choose(option: Option): void {
    isSettled.current = true;
    setSearch(null);
    onPick(option.value);
  }

  function leave(): void {
    setSearch(null);
    if (query === null || isSettled.current) return;
    const [only, second] = query.trim() ? found : [];
    if (only && (!second || named(found, query).length === 1)) onPick(only.value);
    else onStray?.(query.trim());
  }

  function onKeyDown(event: KeyboardEvent): void {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (by) {
      event.preventDefault();
      setSearch({ query, active: Math.max(0, Math.min(shown.length - 1, (search?.active ?? -1) + by)) });
    } else if (event.key === "Escape" && search) {
      event.stopPropagation();
      setSearch(null);
    } else if (event.key === "Enter" && (active ?? query?.trim())) {
      // In a form field (with `onStray`), Enter picks and moves on. Other pickers keep the focus.
      if (!active || !onStray) event.preventDefault();
      if (active) choose(active);
    } else if (event.key === "Tab" && active && onStray) choose(active);
  }

  return (
    <div class="picker">
      <input
        {...ties}
        type="text"
        role="combobox"
        autocomplete="off"
        aria-autocomplete="list"
        aria-expanded={search !== null && shown.length > 0}
        aria-controls={`${ties.id}-options`}
        aria-activedescendant={search && active ? `${ties.id}-options-${search.active}` : undefined}
        placeholder={placeholder}
        value={query ?? labelOf(options, value)}
        onInput={({ currentTarget: { value: text } }) =>
          setSearch({ query: text, active: text.trim() ? 0 : -1 })
        }
        onClick={({ currentTarget }) => {
          if (query !== null) return;
          currentTarget.select();
          setSearch(search ? null : { query: null, active: -1 });
        }}
        onKeyDown={onKeyDown}
        onBlur={leave}
      />
      {search && (
        <OptionList
          id={`${ties.id}-options`}
          label={`Choices for ${label}`}
          options={shown}
          active={search.active}
          remark={remarkOn(found.length, options.length)}
          onChoose={choose}
        />
      )}
    </div>
  );
}

const NONE: readonly Option[] = [];

/** Text that matches no option is kept as the value, so that the script can say what is wrong with it. */
export function PickControl({ field, value, ties, onChange, onCommit }: ControlProps): JSX.Element {
  const settle = (picked: string): void => {
    onChange(picked);
    onCommit();
  };
  return (
    <Picker
      label={field.label}
      options={field.options ?? NONE}
      value={textOf(value)}
      ties={ties}
      onPick={settle}
      onStray={settle}
    />
  );
}
