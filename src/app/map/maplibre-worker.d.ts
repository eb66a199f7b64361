declare module 'maplibre-gl/dist/maplibre-gl-worker.mjs' {
  const MapWorker: new (scope: unknown) => object;
  export default MapWorker;
}
