declare module "*.css";
/** The Indonesian messages that this bundle uses, filled in by the build. */
declare const INDONESIAN: Record<string, string>;
