export default function Line({ values }: { values: number[] }) {
  return (
    <svg
      role="img"
      aria-label="Line chart"
      viewBox={`0 0 ${values.length - 1} 100`}
      preserveAspectRatio="none"
      width="100%"
      height={120}
    >
      <polyline
        points={values.map((value, at) => `${at},${100 - value}`).join(' ')}
        fill="none"
        stroke="var(--accent)"
        strokeWidth={3}
        strokeLinejoin="round"
        vectorEffect="non-scaling-stroke"
      />
    </svg>
  );
}
