import type { ComponentChildren } from "preact";
import { Icon } from "./Icon.tsx";

interface Props {
  tone?: "plain" | "caution" | "error";
  children: ComponentChildren;
}

export function Notice({ tone = "plain", children }: Props) {
  return (
    <div class={`notice ${tone}`} role={tone === "error" ? "alert" : undefined}>
      <Icon name={tone === "plain" ? "info" : "alert"} />
      <div>{children}</div>
    </div>
  );
}
