// Redirects the script's Drive links to the practice server, since those files do not exist on Google.

const DRIVE_ADDRESS = /^https:\/\/(?:docs|drive)\.google\.com\/.*?(?:\/d\/|\/folders\/|[?&]id=)([\w-]+)/;

export function fileAddress(id: string): string {
  return `${location.origin}/drive/${id}`;
}

/** Undefined for anything but a link to Drive. */
export function practiceAddress(address: string): string | undefined {
  const id = DRIVE_ADDRESS.exec(address)?.[1];
  return id && fileAddress(id);
}

export function redirectDriveLinks(frame: Window): void {
  const open = frame.open.bind(frame);
  frame.open = (address, ...rest) => open(practiceAddress(String(address)) ?? address, ...rest);
  const follow = (event: MouseEvent): void => {
    const address = practiceAddress((event.target as Element).closest("a")?.href ?? "");
    if (!address || event.button > 1) return;
    event.preventDefault();
    open(address, "_blank");
  };
  frame.addEventListener("click", follow, true);
  frame.addEventListener("auxclick", follow, true);
}
