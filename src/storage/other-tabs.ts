/** Greets the other tabs on a workspace, and gives a way to ask whether any has been heard from. */
export function listenForOtherTabs(workspace: string): () => boolean {
  const channel = new BroadcastChannel(`vcs-dojo/${workspace}`);
  let heard = false;
  channel.onmessage = ({ data }) => {
    heard = true;
    if (data === 'hello') channel.postMessage('welcome');
  };
  channel.postMessage('hello');
  return () => heard;
}
