import { dismiss, useNotices } from '../../state/notices';

export function Notices() {
  const notices = useNotices((state) => state.notices);
  return (
    <section className="notices" aria-label="Messages" aria-live="polite">
      {notices.map(({ topic, kind, text, action }) => (
        <div key={topic} className={`notice ${kind}`}>
          <p>{text}</p>
          {action && (
            <button
              onClick={() => {
                dismiss(topic);
                action.run();
              }}
            >
              {action.label}
            </button>
          )}
          <button onClick={() => dismiss(topic)}>Dismiss</button>
        </div>
      ))}
    </section>
  );
}
