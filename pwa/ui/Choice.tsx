interface Props<Value> {
  name: string;
  legend: string;
  /** For options that explain themselves. Screen readers still hear the legend. */
  bare?: boolean;
  options: [Value, string][];
  value: Value;
  onValue: (value: Value) => void;
}

/** Radio buttons, large enough for a wet thumb. */
export function Choice<Value extends string>(props: Props<Value>) {
  return (
    <fieldset>
      <legend class={props.bare ? "unseen" : undefined}>{props.legend}</legend>
      <div class="choices">
        {props.options.map(([value, label]) => (
          <label key={value}>
            <input
              type="radio"
              class="radio"
              name={props.name}
              value={value}
              checked={value === props.value}
              onClick={() => props.onValue(value)}
            />
            <span>{label}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
