import { useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { TabHost, TabItem, TabPanel } from 'tab-host/react';

type File = { id: string; name: string; pinned?: boolean; unsaved?: boolean };

function Workspace() {
  const [files, setFiles] = useState<File[]>([
    { id: '1', name: 'plan.md' },
    { id: '2', name: 'seeds.csv' },
  ]);
  const [order, setOrder] = useState(['1', '2']);
  const [used, setUsed] = useState(['2', '1']); // The selected tab is last.
  const [menuFor, setMenuFor] = useState<File>();
  const [renaming, setRenaming] = useState<string>();
  const menu = useRef<HTMLDialogElement>(null);
  const count = useRef(2);

  const select = (id: string) => setUsed((ids) => [...ids.filter((each) => each !== id), id]);
  const change = (id: string, fields: Partial<File>) =>
    setFiles((all) => all.map((file) => (file.id === id ? { ...file, ...fields } : file)));

  function add() {
    const id = `${++count.current}`;
    setFiles([...files, { id, name: `Untitled ${id}` }]);
    setOrder([...order, id]);
    select(id);
  }

  function close(id: string) {
    if (files.find((file) => file.id === id)?.unsaved && !confirm('Discard your changes?')) return;
    setFiles(files.filter((file) => file.id !== id));
    setOrder(order.filter((each) => each !== id));
    setUsed(used.filter((each) => each !== id));
  }

  function togglePin({ id, pinned }: File) {
    const others = order.filter((each) => each !== id);
    const pins = files.filter((file) => file.pinned && file.id !== id).length;
    setOrder([...others.slice(0, pins), id, ...others.slice(pins)]);
    change(id, { pinned: !pinned });
  }

  const nameField = ({ id, name }: File) => (
    <input
      aria-label="Name"
      size={10}
      defaultValue={name}
      autoFocus
      onFocus={(event) => event.target.select()}
      onKeyDown={({ key, currentTarget: field }) => {
        if (key === 'Escape') field.value = name;
        if (key === 'Enter' || key === 'Escape') field.parentElement!.focus();
      }}
      onBlur={(event) => {
        change(id, { name: event.target.value.trim() || name });
        setRenaming(undefined);
      }}
    />
  );

  return (
    <>
      <TabHost
        label="Files"
        data-look="card"
        overflow="more"
        reorderable
        maxPanels={Infinity}
        labels={{ badgeDot: 'unsaved', moreBadge: 'unsaved' }}
        value={used.at(-1)}
        order={order}
        onTabChange={({ detail }) => detail.value && select(detail.value)}
        onTabReorder={({ detail }) => setOrder(detail.order)}
        onTabClose={({ detail }) => close(detail.value)}
      >
        {files.map((file) => (
          <TabItem
            key={file.id}
            value={file.id}
            fixed={file.pinned}
            closable={!file.pinned}
            badge={file.unsaved ? 'dot' : ''}
            onDoubleClick={() => setRenaming(file.id)}
            onContextMenu={(event) => {
              event.preventDefault();
              event.currentTarget.click();
              setMenuFor(file);
              const left = Math.min(event.clientX, innerWidth - 130);
              menu.current!.style.margin = `${event.clientY}px auto auto ${left}px`;
              menu.current!.showModal();
            }}
          >
            {renaming === file.id ? nameField(file) : file.name}
          </TabItem>
        ))}
        {files.map(({ id }) => (
          <TabPanel key={id} value={id}>
            <textarea aria-label="Text" onInput={() => change(id, { unsaved: true })} />
          </TabPanel>
        ))}
        <button slot="bar-end" aria-label="New file" onClick={add}>
          +
        </button>
      </TabHost>

      <dialog ref={menu} aria-label="Tab" onClick={() => menu.current!.close()}>
        <button onClick={() => setRenaming(menuFor!.id)}>Rename</button>
        <button onClick={() => togglePin(menuFor!)}>{menuFor?.pinned ? 'Unpin' : 'Pin'}</button>
        <button onClick={() => change(menuFor!.id, { unsaved: false })}>Save</button>
      </dialog>
    </>
  );
}

createRoot(document.getElementById('app')!).render(<Workspace />);
