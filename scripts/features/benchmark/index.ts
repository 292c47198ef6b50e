export { Benchmark } from './benchmark';
