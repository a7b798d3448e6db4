export default function Bars({ values }: { values: number[] }) {
  return (
    <div className="bars" role="img" aria-label="Bar chart">
      {values.map((value, at) => (
        <div key={at} style={{ height: `${value}%` }} />
      ))}
    </div>
  );
}
