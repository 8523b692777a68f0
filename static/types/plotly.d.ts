// The part of Plotly's global that the page uses. Figures are not typed further.

declare const Plotly: {
  newPlot(element: HTMLElement, data: object[], layout?: object, config?: object): Promise<HTMLElement>;
  react(element: HTMLElement, data: object[], layout?: object, config?: object): Promise<HTMLElement>;
  purge(element: HTMLElement): void;
  toImage(figure: HTMLElement | object, options: object): Promise<string>;
  Plots: { resize(element: HTMLElement): Promise<void> };
};
