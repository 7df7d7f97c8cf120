import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { List } from "../../library/common/staff-list";
import { matching } from "../fields/option-search";
import { useApp } from "../frame/app-context";
import { Heading } from "../frame/heading";
import { Loaded } from "../frame/loaded";
import { MenuList } from "../frame/menu-list";
import { Steps } from "../frame/steps";

const MOST_SHOWN = 200;

function FilteredRows({ title, rows }: List): JSX.Element {
  const app = useApp();
  const [query, setQuery] = useState("");
  const options = useMemo(() => rows.map((row) => ({ ...row, value: "", label: row.step.label })), [rows]);
  const found = matching(options, query);
  const items = found.slice(0, MOST_SHOWN).map((row) => ({ ...row, onPress: () => app.follow(row.step) }));
  return (
    <div class="stack close">
      <input
        type="search"
        aria-label={`Filter ${title}`}
        placeholder="Filter"
        value={query}
        onInput={(event) => setQuery(event.currentTarget.value)}
      />
      <MenuList items={items} />
      <p class="quiet" role="status">
        {found.length === 0 && "Nothing matches."}
        {found.length > items.length && `${found.length - items.length} more. Type to narrow them down.`}
      </p>
    </div>
  );
}

export function ListScreen({ list: name }: { list: string }): JSX.Element {
  return (
    <Loaded call="list" sent={{ list: name }}>
      {(list) => (
        <>
          <Heading title={list.title}>
            <Steps steps={list.add ? [list.add] : []} look="small" />
          </Heading>
          {list.rows.length > 0 ? <FilteredRows {...list} /> : <p class="empty">{list.empty}</p>}
        </>
      )}
    </Loaded>
  );
}
