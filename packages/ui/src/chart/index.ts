export { ListChart } from "./list-chart.js";
