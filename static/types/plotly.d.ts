// The part of Plotly's global that the page may use. Figures come from Python as JSON and are not typed further.

declare const Plotly: {
  newPlot(element: HTMLElement, data: object[], layout?: object, config?: object): Promise<HTMLElement>;
  react(element: HTMLElement, data: object[], layout?: object, config?: object): Promise<HTMLElement>;
  relayout(element: HTMLElement, changes: object): Promise<HTMLElement>;
  restyle(element: HTMLElement, changes: object, traces?: number | number[]): Promise<HTMLElement>;
  purge(element: HTMLElement): void;
  toImage(figure: HTMLElement | object, options: object): Promise<string>;
  Plots: { resize(element: HTMLElement): Promise<void> };
};
