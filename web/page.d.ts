// What miniquad's gl.js declares, and what the game shows to tests when its address has `?probe`.

declare const canvas: HTMLCanvasElement;
declare const wasm_memory: WebAssembly.Memory;
declare const wasm_exports: { frame(): void };
declare function load(address: string): void;
declare function miniquad_add_plugin(plugin: {
  name: string;
  version: number;
  register_plugin(imports: { env: Record<string, unknown> }): void;
}): void;

interface Window {
  immunopolis?: { scene: object; frames: number };
}

interface Navigator {
  userAgentData?: { getHighEntropyValues(hints: string[]): Promise<{ model: string }> };
}
