import type { InputHTMLAttributes } from "preact";
import type { Problem } from "../i18n/problem.ts";

interface Props {
  name: string;
  label: string;
  value: string;
  onValue: (value: string) => void;
  /** Shown if it names this field. */
  problem?: Problem;
  /** What Enter does instead of saving a form that is only half filled. */
  onEnter?: () => void;
  unit?: string;
  large?: boolean;
  /** Without it, this is a number field: text, because the browser's own misreads 12,5. */
  input?: InputHTMLAttributes<HTMLInputElement>;
}

export function Field(props: Props) {
  const { name, label, value, onValue, problem, onEnter, unit, large, input } = props;
  const fault = problem?.field === name ? problem.message : undefined;
  const asNumber: typeof input = {
    type: "text",
    inputMode: "decimal",
    onFocus: (event) => event.currentTarget.select(),
  };
  return (
    <div class={large ? "field large" : "field"}>
      <label for={name}>{label}</label>
      <div class="field-box">
        <input
          {...(input ?? asNumber)}
          id={name}
          name={name}
          value={value}
          autocomplete="off"
          aria-invalid={fault !== undefined}
          aria-describedby={fault && `${name}-fault`}
          enterKeyHint={onEnter && "next"}
          onKeyDown={(event) => {
            if (event.key !== "Enter" || !onEnter) return;
            event.preventDefault();
            onEnter();
          }}
          onInput={(event) => onValue(event.currentTarget.value)}
        />
        {unit && <span class="unit">{unit}</span>}
      </div>
      {fault && (
        <p class="fault" id={`${name}-fault`} role="alert">
          {fault}
        </p>
      )}
    </div>
  );
}
