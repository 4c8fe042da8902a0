export default function Print() {
  return <h1 style={{ height: 3000 }}>The whole guide</h1>;
}
