import type { ComponentType } from "preact";
import type { Report } from "../records/ledger.ts";
import type { Site } from "../sync/protocol.ts";
import type { IconName } from "../ui/Icon.tsx";

/** What a feature gives the shell for its kind of site. */
export interface SiteKind<Its extends Site = Site> {
  icon: IconName;
  /** The words on the site's one big button. */
  action(): string;
  /** The site's state at a glance, for the home screen and the top of its own. */
  Summary: ComponentType<{ site: Its }>;
  Details: ComponentType<{ site: Its }>;
  /** A new report, or with `original` a correction. */
  Form: ComponentType<{ site: Its; original?: Report }>;
  /** Further screens of one site, by the name that `routes.more` takes: `name/subject`. */
  screens?: Partial<Record<string, ComponentType<{ site: Its; subject?: string }>>>;
  /** Shown once on the home screen, under the sites, to someone who has one of this kind. */
  Offer?: ComponentType;
}
