export { Drawing } from "./Drawing";
export * from "./geometry";
export { Label } from "./Label";
export * from "./marks";
