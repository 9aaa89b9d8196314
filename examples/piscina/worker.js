import { runTask } from "burst-rng/parallel";

export default ({ task, array }) => void runTask(task, array);
