export default function Print() {
  return <h1>The whole guide</h1>;
}
