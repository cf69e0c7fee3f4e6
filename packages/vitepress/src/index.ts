export { withYume, type YumeSiteOptions } from "./config";
