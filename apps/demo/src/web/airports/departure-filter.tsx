import type { ListState } from "@listwise/react";
import { type ReactNode, useState } from "react";
import type { airportList } from "../../contract.js";
import { NumberBox } from "../list/range-filters.js";

type Airports = Pick<ListState<typeof airportList>, "input" | "setFilter">;

const quantifiers = [
  ["some", "At least one"],
  ["every", "Every one"],
  ["none", "None"],
] as const;

interface Question {
  readonly quantifier: (typeof quantifiers)[number][0];
  readonly isEither: boolean;
  readonly delay?: number | undefined;
  readonly distance?: number | undefined;
}

/** Asks about an airport's departures. Without "either", both limits must hold for the same flight. */
export function DepartureFilter({ list }: { list: Airports }): ReactNode {
  // With both boxes empty there is no filter, and so nowhere in the URL for the two choices.
  const [choices, setChoices] = useState<Question>({ quantifier: "some", isEither: false });
  const question = questionOf(list) ?? choices;

  function ask(changes: Partial<Question>, debounce = false) {
    const { quantifier, isEither, delay, distance } = { ...question, ...changes };
    setChoices({ quantifier, isEither });
    const [late, long] = [{ delay: { gte: delay } }, { distance: { gte: distance } }];
    const flight = isEither ? { OR: [late, long] } : { ...late, ...long };
    list.setFilter("departures", { [quantifier]: flight }, { debounce });
  }

  return (
    <>
      <fieldset>
        <legend>Departures that match</legend>
        <div className="options">
          {quantifiers.map(([quantifier, name]) => (
            <Choice
              key={quantifier}
              group="quantifier"
              checked={question.quantifier === quantifier}
              onChoose={() => ask({ quantifier })}
            >
              {name}
            </Choice>
          ))}
        </div>
      </fieldset>
      <fieldset className="stack">
        <legend>A departure matches if it is</legend>
        <NumberBox
          label="This many minutes late, or more"
          value={question.delay}
          onChange={(delay) => ask({ delay }, true)}
        />
        <div className="segments" role="radiogroup" aria-label="Both limits, or either">
          {[false, true].map((isEither) => (
            <Choice
              key={`${isEither}`}
              group="either"
              checked={question.isEither === isEither}
              onChoose={() => ask({ isEither })}
            >
              {isEither ? "or" : "and"}
            </Choice>
          ))}
        </div>
        <NumberBox
          label="This many miles long, or more"
          value={question.distance}
          onChange={(distance) => ask({ distance }, true)}
        />
      </fieldset>
    </>
  );
}

function questionOf({ input: { filter } }: Airports): Question | undefined {
  for (const [quantifier] of quantifiers) {
    const flight = filter.departures?.[quantifier];
    if (!flight) continue;
    const parts = flight.OR ?? [flight];
    return {
      quantifier,
      isEither: flight.OR !== undefined,
      delay: parts.find((part) => part.delay)?.delay?.gte,
      distance: parts.find((part) => part.distance)?.distance?.gte,
    };
  }
  return undefined;
}

function Choice(props: {
  group: string;
  checked: boolean;
  onChoose(): void;
  children: ReactNode;
}): ReactNode {
  return (
    <label>
      <input type="radio" name={props.group} checked={props.checked} onChange={props.onChoose} />
      {props.children}
    </label>
  );
}
