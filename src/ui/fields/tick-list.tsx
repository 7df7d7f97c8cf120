import type { ComponentChildren, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Option } from "../../engine/protocol";
import { unique } from "../../values/lists";
import { type ControlProps, listOf } from "./control";
import { matching } from "./option-search";

/** A list this short needs no filter. */
const AT_A_GLANCE = 8;
const PAGE = 100;

interface Props<O extends Option> {
  readonly label: string;
  readonly options: readonly O[];
  readonly ticked: readonly string[];
  readonly onChange: (ticked: string[]) => void;
  /** What stands beside an option's box, if not its label and detail. */
  readonly beside?: (option: O) => ComponentChildren;
}

export function TickList<O extends Option>({
  label,
  options,
  ticked,
  onChange,
  beside,
}: Props<O>): JSX.Element {
  const [query, setQuery] = useState("");
  const [most, setMost] = useState(PAGE);
  const found = useMemo(() => matching(options, query), [options, query]);
  const isTicked = new Set(ticked);
  const set = (some: readonly O[], on: boolean): void => {
    const values = new Set(some.map((option) => option.value));
    onChange(on ? unique([...ticked, ...values]) : ticked.filter((value) => !values.has(value)));
  };
  const box = (option: O): JSX.Element => (
    <input
      type="checkbox"
      aria-label={beside && option.label}
      checked={isTicked.has(option.value)}
      onChange={(event) => set([option], event.currentTarget.checked)}
    />
  );
  return (
    <div class="ticks">
      {options.length > AT_A_GLANCE && (
        <input
          type="search"
          aria-label={`Filter ${label}`}
          placeholder="Filter"
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
      )}
      <div class="ticks-head" hidden={options.length < 2}>
        <span class="quiet" role="status">
          {ticked.length} of {options.length} ticked
        </span>
        <button type="button" class="link" onClick={() => set(found, true)}>
          All
        </button>
        <button type="button" class="link" onClick={() => set(found, false)}>
          None
        </button>
      </div>
      <ul>
        {found.slice(0, most).map((option) => (
          <li key={option.value}>
            {beside ? (
              <div class="tick">
                {box(option)}
                {beside(option)}
              </div>
            ) : (
              <label class="tick">
                {box(option)}
                <span>
                  {option.label} <span class="quiet">{option.detail}</span>
                </span>
              </label>
            )}
          </li>
        ))}
      </ul>
      {found.length === 0 && (
        <p class="quiet">{query ? "Nothing matches." : "There is none to tick just now."}</p>
      )}
      {found.length > most && (
        <button type="button" class="link" onClick={() => setMost(most + PAGE)}>
          Show more ({found.length - most} to go)
        </button>
      )}
    </div>
  );
}

export function PicksControl({ field, value, ties, onChange, onCommit }: ControlProps): JSX.Element {
  const [first] = useState(() => listOf(value));
  // Pre-ticked values are listed first, even if no longer among the options, so nothing is sent unseen.
  const options = useMemo(() => {
    const rest = new Map(field.options?.map((option) => [option.value, option]));
    const top = first.map((one) => rest.get(one) ?? { value: one, label: one });
    for (const one of first) rest.delete(one);
    return [...top, ...rest.values()];
  }, [field.options, first]);
  return (
    <div role="group" aria-labelledby={`${ties.id}-label`} aria-describedby={ties["aria-describedby"]}>
      <TickList
        label={field.label}
        options={options}
        ticked={listOf(value)}
        onChange={(ticked) => {
          onChange(ticked);
          onCommit();
        }}
      />
    </div>
  );
}
