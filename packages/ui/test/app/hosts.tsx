import { ListView } from "@listwise/ui";
import * as Radix from "@radix-ui/react-dialog";
import type { ComponentProps, MouseEvent, ReactNode } from "react";
import { orderFeed, orderList } from "./orders.js";
import { serve } from "./screens.js";

// A list in other people's pages.

const orders = { fetcher: serve(orderList), list: orderList };
const feed = {
  fetcher: serve(orderFeed, { count: 10_000 }),
  list: orderFeed,
  infinite: true,
} as const;

function RouterLink(props: ComponentProps<"a">) {
  function go(event: MouseEvent) {
    event.preventDefault();
    history.pushState(null, "", props.href);
    dispatchEvent(new PopStateEvent("popstate"));
    scrollTo(0, 0);
  }
  return <a href={props.href} {...props} onClick={go} />;
}

const links = { rowHref: () => "/order", linkComponent: RouterLink };

export const hosts: Record<string, ReactNode> = {
  "/dialog": (
    <dialog
      ref={(dialog) => void (dialog?.open || dialog?.showModal())}
      className="modal"
      aria-label="Host"
    >
      <ListView {...orders} />
    </dialog>
  ),
  "/radix": (
    <Radix.Root defaultOpen>
      <Radix.Portal>
        <Radix.Overlay />
        <Radix.Content className="modal" aria-describedby={undefined}>
          <Radix.Title>Host</Radix.Title>
          <ListView {...orders} />
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  ),
  "/form": (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        console.error("The app's form was submitted.");
      }}
    >
      <ListView {...orders} actions={() => null} />
      <button type="submit">Save</button>
    </form>
  ),
  "/utilities": (
    <>
      <button type="button" className="px-8 lw-button">
        Own
      </button>
      <ListView {...orders} className="mt-4 gap-8" />
    </>
  ),
  "/rtl": (
    <div dir="rtl">
      <ListView {...orders} columns={["number", "change"]} />
    </div>
  ),
  "/links": <ListView {...feed} {...links} />,
  "/plain-links": <ListView {...feed} rowHref={links.rowHref} />,
  "/long": <ListView {...feed} {...links} className="long" />,
  "/long-pages": <ListView {...orders} {...links} className="long" />,
  "/order": <p>One order</p>,
  "/two": (
    <div className="columns">
      <ListView {...orders} label="Left" filters={[]} />
      <ListView
        {...orders}
        label="Right"
        url={{ prefix: "b." }}
        filters={["status", "tags", "total", "dueOn", "note", "channel"]}
      />
    </div>
  ),
  "/box": (
    <div className="box">
      <ListView {...orders} />
    </div>
  ),
};
