import type { ConfigFormat } from '../../core/declare/descriptor-types.js';
import { checkSize, failureToImport } from './library.js';
import { readYaml, type YamlFormat, type YamlLibrary } from './yaml-reader.js';

/**
 * YAML 1.2, for files that end in `.yaml` or `.yml`. It needs the package `yaml`, which is loaded when one is read.
 *
 * @example
 * static config = option.configFile({ find: ['ship.yaml'], formats: [yaml] });
 */
export const yaml: ConfigFormat = {
  extensions: ['.yaml', '.yml'],
  async parse(text) {
    // Each of these signs can also be a mistake, and the library makes an Error for all mistakes before it gives the first.
    checkSize(text, /[\n,:?[{\\&!*"']|-(?=\s)/g, 'YAML');
    return readYaml(await load(), text);
  },
  '~library': load,
} as YamlFormat;

async function load(): Promise<YamlLibrary> {
  try {
    return await import('yaml');
  } catch (error) {
    throw failureToImport(error, 'yaml', 'YAML');
  }
}
