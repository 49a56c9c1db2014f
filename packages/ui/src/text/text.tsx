import type { ComponentProps, ReactNode } from "react";
import { useIsHydrated } from "./settings.js";

/** A minus sign with its number, unless `Intl` has marked its direction. */
const negativeNumber =
  /(?<![\p{L}\p{N}\p{Cf}])([-−]\p{Sc}?\p{Nd}(?:[\p{Nd}.,’\u00a0\u202f]*\p{Nd})?)/u;

/**
 * Text that has a formatted value in it.
 * - A server and a browser may format differently, so hydration keeps the server's text.
 * - A translator replaces the page's text nodes, so a new text gets a new element.
 * - From right to left, a minus sign would go after its number.
 */
export function Text({
  children,
  ...props
}: ComponentProps<"span"> & { children: string }): ReactNode {
  const parts = (useIsHydrated() ? children.split(negativeNumber) : [children]).map(
    (part, index) =>
      index % 2 ? (
        // biome-ignore lint/suspicious/noArrayIndexKey: the whole is replaced when it changes.
        <bdi key={index} dir="ltr">
          {part}
        </bdi>
      ) : (
        part
      ),
  );
  return (
    <span key={`${parts.length} ${children}`} suppressHydrationWarning {...props}>
      {parts.length > 1 ? parts : children}
    </span>
  );
}
