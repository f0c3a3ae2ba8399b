type Permission = { readonly name: 'read'; readonly path: string } | { readonly name: 'run' };

interface DenoGlobal {
  readonly permissions: { querySync(permission: Permission): { state: string } };
}

/** Whether Deno would refuse something, or stop to ask the user. No other runtime asks. */
export function lacksPermission(permission: Permission): boolean {
  const { Deno } = globalThis as { Deno?: DenoGlobal };
  return !!Deno && Deno.permissions.querySync(permission).state !== 'granted';
}
