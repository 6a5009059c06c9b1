import type { ComponentChildren } from "preact";
import { Icon, type IconName } from "./Icon.tsx";

interface Props {
  icon: IconName;
  accept: string;
  onFile: (file: File) => void;
  children: ComponentChildren;
}

export function FileButton({ icon, accept, onFile, children }: Props) {
  function chosen(input: HTMLInputElement) {
    const file = input.files?.[0];
    if (file) onFile(file);
    input.value = ""; // or choosing the same file again would do nothing
  }
  return (
    <label class="button">
      <Icon name={icon} />
      {children}
      <input
        class="unseen"
        type="file"
        accept={accept}
        onChange={(event) => chosen(event.currentTarget)}
      />
    </label>
  );
}
